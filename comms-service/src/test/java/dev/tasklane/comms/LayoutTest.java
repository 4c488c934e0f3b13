package dev.tasklane.comms;

import dev.tasklane.common.testing.LayoutRules;

class LayoutTest extends LayoutRules {}
