package org.fincase.web.course;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.timepicker.TimePicker;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** A date and a time of day in a course's zone, which may be left empty. */
final class MomentField extends Div {
    static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd/MM/uuuu");
    static final LocalTime END_OF_DAY = LocalTime.of(23, 59);

    private final Message label;
    private final ZoneId zone;
    private final LocalTime usualTime;
    private final DatePicker date;
    private final TimePicker time = new TimePicker();

    /** The usual time is taken when only a date is given. */
    MomentField(Message label, ZoneId zone, LocalTime usualTime, @Nullable Instant value) {
        this.label = label;
        this.zone = zone;
        this.usualTime = usualTime;
        date = datePicker(Say.of(label));
        time.setAriaLabel(Say.of("assignment.timeOf", label));
        time.setLocale(Locale.UK);
        time.setStep(Duration.ofMinutes(30));
        time.setPlaceholder("hh:mm");
        if (value != null) {
            date.setValue(LocalDate.ofInstant(value, zone));
            time.setValue(LocalTime.ofInstant(value, zone).truncatedTo(ChronoUnit.MINUTES));
        }
        date.addValueChangeListener(_change ->
                time.setValue(date.isEmpty() ? null : time.getOptionalValue().orElse(usualTime)));
        addClassName("moment");
        add(date, time);
    }

    /** The day comes first in both languages, and the field says so. */
    static DatePicker datePicker(String label) {
        Locale locale = Say.lang().locale();
        List<DayOfWeek> fromSunday =
                IntStream.range(0, 7).mapToObj(DayOfWeek.SUNDAY::plus).toList();
        DatePicker picker = new DatePicker(label);
        picker.setPlaceholder(Say.of("assignment.dateHint"));
        picker.setMin(LocalDate.of(2000, 1, 1));
        picker.setMax(LocalDate.of(2999, 12, 31));
        picker.setI18n(new DatePicker.DatePickerI18n()
                .setDateFormats("dd/MM/yyyy", "yyyy-MM-dd", "d.M.yyyy")
                .setFirstDayOfWeek(1)
                .setMonthNames(Stream.of(Month.values())
                        .map(month -> month.getDisplayName(TextStyle.FULL_STANDALONE, locale))
                        .toList())
                .setWeekdays(fromSunday.stream()
                        .map(day -> day.getDisplayName(TextStyle.FULL, locale))
                        .toList())
                .setWeekdaysShort(fromSunday.stream()
                        .map(day -> day.getDisplayName(TextStyle.SHORT, locale))
                        .toList())
                .setToday(Say.of("assignment.today"))
                .setCancel(Say.of("site.cancel")));
        return picker;
    }

    static String zoneNote(ZoneId zone, Instant now) {
        return Say.of(
                "assignment.zone",
                zone.getId(),
                DateTimeFormatter.ofPattern("O", Locale.ENGLISH).format(now.atZone(zone)));
    }

    /** Null when it is empty or hidden. What cannot be read is refused, so that it does not pass for empty. */
    @Nullable
    Instant value() {
        if (!isVisible()) {
            return null;
        }
        if (date.isInvalid() || time.isInvalid() || (date.isEmpty() && !time.isEmpty())) {
            throw Refusal.of("assignment.refused.moment", label);
        }
        return date.getOptionalValue()
                .map(day -> day.atTime(time.getOptionalValue().orElse(usualTime))
                        .atZone(zone)
                        .toInstant())
                .orElse(null);
    }
}
