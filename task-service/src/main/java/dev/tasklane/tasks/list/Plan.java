package dev.tasklane.tasks.list;

import dev.tasklane.tasks.task.Scan;

/** How a list is read. A count needs no order, so another index may serve it better than the page's. */
record Plan(Scan page, Scan count, Order order, boolean hasPattern) {}
