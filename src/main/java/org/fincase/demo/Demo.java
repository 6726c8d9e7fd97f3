package org.fincase.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.SplittableRandom;
import org.fincase.account.Person;
import org.fincase.text.Lang;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

/** The simulated class, which is made before the site takes its first request. */
@DemoOnly
@Service
public class Demo {
    private static final long SEED = 5;

    private final Person lecturer;
    private final Person student;

    Demo(
            SimulatedClass enrolment,
            SimulatedTerm term,
            DemoClock clock,
            @Value("${fincase.demo-language:en}") String language) {
        Lang lang = Lang.parse(language).orElse(Lang.EN);
        SplittableRandom chance = new SplittableRandom(SEED);
        Instant now = clock.instant();
        clock.travelTo(now.minus(Duration.ofDays(37)));
        SimulatedClass.Cast cast = enrolment.enrol(lang, chance);
        term.run(cast, now, lang, chance);
        clock.travelTo(null);
        lecturer = cast.lecturer();
        student = cast.students().get(0).person();
    }

    public Person lecturer() {
        return lecturer;
    }

    public Person student() {
        return student;
    }
}
