package org.fincase.lab;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.fincase.testing.Refusals.assertRefused;

import org.fincase.classroom.Embargoes;
import org.fincase.testing.AppTest;
import org.fincase.testing.Classes;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class LabDoorTest extends AppTest {
    @Test
    void aSiteWithoutVisitorsAsksThemToSignIn(@Autowired Embargoes embargoes, @Autowired Classes classes) {
        LabDoor door = new LabDoor(embargoes, false);
        assertRefused("lab.sign-in", () -> door.require(null));
        assertThatCode(() -> door.require(classes.lecturer())).doesNotThrowAnyException();
    }
}
