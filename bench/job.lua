-- Sends one GraphQL request over and over, and counts the answers that are not the expected one.
-- Arguments: the body, text that a right answer holds and how often, and the number of tasks to pick from.
-- In the body, <task> stands for a random task's number and <unique> for a value never used before.
local threads = {}

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  body, expected, times, tasks = args[1], args[2], tonumber(args[3]), tonumber(args[4])
  wrong, sent = 0, 0
  math.randomseed(1)
  wrk.method = "POST"
end

function request()
  sent = sent + 1
  local filled = body:gsub("<task>", math.random(0, tasks - 1)):gsub("<unique>", os.time() .. "-" .. sent)
  return wrk.format(nil, nil, nil, filled)
end

function response(status, _, answer)
  local found, from = 0, 1
  while true do
    local _, last = answer:find(expected, from, true)
    if not last then break end
    found, from = found + 1, last + 1
  end
  if status ~= 200 or found ~= times or answer:find('"errors"', 1, true) then
    wrong = wrong + 1
  end
end

function done(summary, latency)
  local errors = summary.errors
  local bad = errors.connect + errors.read + errors.write + errors.timeout
  for _, thread in ipairs(threads) do
    bad = bad + thread:get("wrong")
  end
  print(string.format('{"requests": %d, "rate": %f, "p50": %f, "p99": %f, "wrong": %d}', summary.requests,
    summary.requests / summary.duration * 1e6, latency:percentile(50) / 1e3, latency:percentile(99) / 1e3, bad))
end
