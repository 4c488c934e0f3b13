package dev.tasklane.gateway;

import dev.tasklane.common.testing.LayoutRules;

class LayoutTest extends LayoutRules {}
