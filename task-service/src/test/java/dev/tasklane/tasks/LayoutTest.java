package dev.tasklane.tasks;

import dev.tasklane.common.testing.LayoutRules;

class LayoutTest extends LayoutRules {}
