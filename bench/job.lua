-- Sends one request over and over, and counts the answers that are not the expected one. See Job in load.ts.
local threads = {}

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  wrk.method, body, expected = args[1], args[2], args[3]
  times, first, last = tonumber(args[4]), tonumber(args[5]), tonumber(args[6])
  wrong, sent = 0, 0
  math.randomseed(os.time())
end

function request()
  sent = sent + 1
  local values = { task = math.random(first, last), unique = os.time() .. "-" .. sent }
  local path, filled = wrk.path:gsub("<(%a+)>", values), body:gsub("<(%a+)>", values)
  return wrk.format(nil, path, nil, filled ~= "" and filled or nil)
end

function response(status, _, answer)
  local found, from = 0, 1
  while true do
    local _, to = answer:find(expected, from, true)
    if not to then break end
    found, from = found + 1, to + 1
  end
  if status >= 300 or found ~= times or answer:find('"errors"', 1, true) then
    wrong = wrong + 1
  end
end

function done(summary, latency)
  local errors = summary.errors
  local wrong = threads[1]:get("wrong")
  print(string.format('{"requests": %d, "rate": %f, "p50": %f, "p99": %f, "wrong": %d}', summary.requests,
    (summary.requests - wrong) / summary.duration * 1e6, latency:percentile(50) / 1e3, latency:percentile(99) / 1e3,
    wrong + errors.connect + errors.read + errors.write + errors.timeout))
end
