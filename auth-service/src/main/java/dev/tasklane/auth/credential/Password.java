package dev.tasklane.auth.credential;

import java.text.Normalizer;

/** A password as typed, normalized so that keyboards which compose letters differently agree. */
public record Password(String text) {
    public Password {
        text = Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    @Override
    public String toString() {
        return "(password)";
    }
}
