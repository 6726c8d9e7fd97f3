package org.fincase.web.course;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Objects;
import org.fincase.classroom.AssignmentPlan;
import org.fincase.classroom.Mode;
import org.fincase.classroom.Schedule;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** An assignment's three times. Homework closes when it is due unless told otherwise, and an exam is never late. */
final class ScheduleFields extends Div {
    private final MomentField opens;
    private final MomentField due;
    private final MomentField closes;
    private final Paragraph help = Box.paragraph("muted small prose", "");
    private final String zoneNote;
    private Mode mode;

    ScheduleFields(AssignmentPlan plan, ZoneId zone, Instant now) {
        Schedule schedule = plan.schedule();
        mode = plan.rules().mode();
        boolean closesWhenDue = mode == Mode.HOMEWORK && Objects.equals(schedule.due(), schedule.closes());
        opens = new MomentField(Message.of("assignment.opens"), zone, LocalTime.MIDNIGHT, schedule.opens());
        due = new MomentField(Message.of("assignment.due"), zone, MomentField.END_OF_DAY, schedule.due());
        closes = new MomentField(
                Message.of("assignment.closes"),
                zone,
                MomentField.END_OF_DAY,
                closesWhenDue ? null : schedule.closes());
        zoneNote = MomentField.zoneNote(zone, now);
        add(help, Box.of("moments", opens, due, closes));
    }

    void suit(Mode chosen) {
        mode = chosen;
        due.setVisible(mode != Mode.EXAM);
        String key = switch (mode) {
            case PRACTICE -> "assignment.when.practice";
            case HOMEWORK -> "assignment.when.homework";
            case EXAM -> "assignment.when.exam";
        };
        help.setText(Say.of(key) + " " + zoneNote);
    }

    Schedule value() {
        Schedule typed = new Schedule(opens.value(), due.value(), closes.value());
        if (mode == Mode.EXAM && typed.closes() == null) {
            throw Refusal.of("assignment.refused.endlessExam");
        }
        return mode == Mode.HOMEWORK ? typed.closingByDefaultWhenDue() : typed;
    }
}
