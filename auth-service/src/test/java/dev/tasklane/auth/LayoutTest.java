package dev.tasklane.auth;

import dev.tasklane.common.testing.LayoutRules;

class LayoutTest extends LayoutRules {}
