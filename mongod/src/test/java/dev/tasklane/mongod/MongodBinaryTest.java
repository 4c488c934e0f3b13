package dev.tasklane.mongod;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MongodBinaryTest {
    @ParameterizedTest
    @CsvSource({
        "6.1.0-37-amd64, 8.0",
        "6.18.9, 8.0",
        "6.19.0-1-generic, 7.0",
        "7.0.1, 7.0",
        "7.0.13-arch1-1, 7.0",
        "7.0.14, 8.0",
        "7.1.0, 8.0"
    })
    void newDataGetsASeriesThatStartsOnTheKernel(String kernel, String series) {
        assertThat(MongodBinary.seriesForKernel(kernel)).isEqualTo(series);
    }
}
