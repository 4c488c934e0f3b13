package dev.tasklane.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class OnOrOffTest {
    @Test
    void aMistypedSwitchIsRefusedRatherThanOff() {
        assertThat(List.of("on", "off")).map(new OnOrOff()::convert).containsExactly(true, false);
        assertThatThrownBy(() -> new OnOrOff().convert("onn")).hasMessage("It must be on or off");
    }
}
