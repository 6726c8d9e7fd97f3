package org.fincase.web.gradebook;

import com.vaadin.flow.component.textfield.TextArea;
import org.fincase.classroom.CourseLog;
import org.fincase.web.parts.Say;

/** A comment, a reason or a question. */
final class RemarkInput extends TextArea {
    RemarkInput(String label) {
        super(label);
        setMaxLength(CourseLog.MAX_REASON);
        setMinRows(1);
        setWidthFull();
    }

    /** One that goes to the student. */
    static RemarkInput forStudent() {
        return new RemarkInput(Say.of("grades.remark"));
    }
}
