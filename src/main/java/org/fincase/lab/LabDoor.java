package org.fincase.lab;

import org.fincase.account.Person;
import org.fincase.classroom.Embargoes;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Who may use the labs now. It is asked at every calculation, so a page opened before an exam stops working in it. */
@Component
class LabDoor {
    private final Embargoes embargoes;
    private final boolean visitors;

    LabDoor(Embargoes embargoes, @Value("${fincase.visitors:true}") boolean visitors) {
        this.embargoes = embargoes;
        this.visitors = visitors;
    }

    void require(@Nullable Person who) {
        if (who == null && !visitors) {
            throw Refusal.of("lab.sign-in");
        }
        embargoes.labsClosed(who).ifPresent(why -> {
            throw new Refusal(why);
        });
    }
}
