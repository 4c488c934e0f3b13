package dev.tasklane.tasks.transfer.value;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.proto.DateOrder;
import dev.tasklane.tasks.transfer.draft.Warnings;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Learns from all of a file's dates whether 03/04/2027 is in March or in April. */
public final class DateOrderSurvey {
    private final Map<DateOrder, String> proofs = new EnumMap<>(DateOrder.class);
    private @Nullable String doubt;

    public void see(String written, String where) {
        DateText.of(written).filter(DateText::isYearLast).ifPresent(date -> {
            int low = Math.min(date.number(0), date.number(1));
            int high = Math.max(date.number(0), date.number(1));
            if (low < 1 || low > 12 || high > 31 || low == high) {
                return;
            }
            if (high > 12) {
                proofs.putIfAbsent(
                        high == date.number(0) ? DateOrder.DATE_ORDER_DAY_FIRST : DateOrder.DATE_ORDER_MONTH_FIRST,
                        written);
            } else if (doubt == null && !date.isDotted()) {
                // Those who write dots put the day first.
                doubt = "“" + written + "” " + where;
            }
        });
    }

    /** Asks, by refusing, when a date could be either and neither the user nor the other dates tell. */
    public DateOrder decide(DateOrder chosen, Warnings warnings) {
        if (chosen != DateOrder.DATE_ORDER_UNSPECIFIED) {
            proofs.forEach((order, proof) -> {
                if (order != chosen) {
                    warnings.add(
                            "Dates that cannot be in the chosen order of day and month were read the other way", proof);
                }
            });
            return chosen;
        }
        if (proofs.size() == 1) {
            return proofs.keySet().iterator().next();
        }
        if (doubt != null) {
            throw invalidInput(
                    "dateOrder",
                    "The date " + doubt
                            + " is ambiguous. Say whether the day or the month comes first: dateOrder=dmy or dateOrder=mdy.");
        }
        return DateOrder.DATE_ORDER_DAY_FIRST;
    }
}
