package org.fincase.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fincase.account.Person;
import org.fincase.exercise.Examined;
import org.fincase.exercise.Exercise;
import org.fincase.formula.Formula;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.text.Text;
import org.springframework.stereotype.Service;

/** A lecturer's own exercises while they are written. Only its owner can open a draft, though it is in their data export. */
@Service
public class Drafts {
    private static final Field TITLE = Field.of("title");

    /** Where a file breaks a long line of prose, which a form would show as a ragged edge. */
    private static final Pattern WRAPPED =
            Pattern.compile("(?m)(?<=[^\\n]{80}[^\\s|\\\\])\\n *(?=[\\p{L}{(“]|\\*\\*\\S|\\d+[ ,%])");

    private final DraftRows rows;
    private final Catalog catalog;

    Drafts(DraftRows rows, Catalog catalog) {
        this.rows = rows;
        this.catalog = catalog;
    }

    /** The last edited first. */
    public List<Draft> of(Person who) {
        return rows.idsOf(who).stream().map(id -> rows.get(who, id)).toList();
    }

    public Draft get(Person who, long id) {
        return rows.get(who, id);
    }

    public Draft begin(Person who, String title) {
        if (title.isBlank()) {
            throw Refusal.of("catalog.no-title");
        }
        Manuscript blank = new Manuscript(Map.of());
        blank.outline().set(Field.of("format"), "1");
        blank.outline().set(TITLE, title);
        return rows.insert(who, "", blank.files());
    }

    /** Its title says that it is a copy, so that the two can be told apart in a list. */
    public Draft copy(Person who, String exerciseId, Lang reader) {
        Exercise original = catalog.current(who, exerciseId);
        Manuscript copy = new Manuscript(original.files());
        copy.changeStories(story -> WRAPPED.matcher(story).replaceAll(" "));
        Message title = Message.of("catalog.copy-title", original.title());
        if (copy.isBilingual()) {
            Stream.of(Lang.values()).forEach(lang -> copy.setText(TITLE, lang, title.in(lang)));
        } else {
            copy.outline().set(TITLE, title.in(reader));
        }
        return rows.insert(who, exerciseId, copy.files());
    }

    /** An exercise with faults is taken too, to be mended in the editor. */
    public Draft unpack(Person who, byte[] zip) {
        rows.idsOf(who);
        return rows.insert(who, "", Archive.unpack(zip));
    }

    /** The draft's folder as a zip, named as {@link #folderName} says. */
    public byte[] pack(Person who, long id) {
        Draft draft = rows.get(who, id);
        return Archive.pack(folderName(draft), draft.files());
    }

    public static String folderName(Draft draft) {
        return draft.isPublished()
                ? draft.exerciseId()
                : slugOf(draft.examine().asFarAsRead().title());
    }

    /** Saves one change to the draft as the caller last saw it. Refused if another tab has changed it since. */
    public Draft edit(Person who, Draft seen, Consumer<Manuscript> change) {
        Manuscript manuscript = seen.manuscript();
        change.accept(manuscript);
        return rows.save(who, seen, manuscript.files());
    }

    /** Puts the files back as they were in an earlier state of the draft. */
    public Draft undo(Person who, Draft seen, Draft earlier) {
        return rows.save(who, seen, earlier.files());
    }

    /**
     * Where a lecturer can correct an exercise.
     *
     * @param draft their own draft of it, or else their latest copy that asks the same; empty if a copy has yet to be made
     * @param exercise as it stands there
     */
    public record Correction(String originalId, Optional<Draft> draft, Exercise exercise) {}

    /** Refused for a colleague's exercise that is not shared, and for a draft that cannot be read as it stands. */
    public Correction correction(Person who, String version) {
        List<Draft> own = of(who);
        Exercise assigned = catalog.version(version);
        String id = assigned.id();
        Optional<Draft> draft = own.stream()
                .filter(one -> one.exerciseId().equals(id))
                .findFirst()
                .or(() -> own.stream()
                        .filter(one -> one.copiedFrom().equals(id) && asksTheSame(one, assigned))
                        .findFirst());
        if (draft.isEmpty()
                && catalog.visibleTo(who).stream()
                        .noneMatch(exercise -> exercise.id().equals(id))) {
            throw Refusal.of("catalog.not-shared");
        }
        return new Correction(
                id, draft, draft.map(one -> one.examine().sound()).orElseGet(() -> catalog.current(who, id)));
    }

    /** A copy with other questions, such as one rewritten for an exam, is no place for a correction. */
    private static boolean asksTheSame(Draft copy, Exercise original) {
        Examined examined = copy.examine();
        Function<Exercise, List<?>> questions = exercise -> exercise.steps().stream()
                .map(step -> List.of(step.id(), step.ask()))
                .toList();
        return examined.faults().isEmpty() && questions.apply(examined.sound()).equals(questions.apply(original));
    }

    /** Makes the copy, if one is needed. The words serve every reader. */
    public Draft addMistake(
            Person who, Correction where, String stepId, Formula formula, String label, String say, Lang reader) {
        if (say.isBlank()) {
            throw Refusal.of("catalog.no-say");
        }
        Draft draft =
                where.draft().map(seen -> get(who, seen.id())).orElseGet(() -> copy(who, where.originalId(), reader));
        return edit(who, draft, manuscript -> {
            Outline outline = manuscript.outline();
            Field mistakes = outline.within(Field.of("steps")).stream()
                    .filter(step -> outline.get(step.at("id")).equals(stepId))
                    .findFirst()
                    .orElseThrow(() -> Refusal.of("exercise.no-step", where.originalId(), stepId))
                    .at("mistakes");
            Field added = outline.next(mistakes);
            outline.set(added.at("id"), Naming.freshId(outline, mistakes, "mistake"));
            outline.set(added.at("label"), label);
            outline.set(added.at("formula"), formula.source());
            outline.set(added.at("say"), say);
        });
    }

    /** Assignments keep the versions that they have, but the exercise leaves the library. */
    public void delete(Person who, long id) {
        rows.delete(rows.get(who, id));
    }

    private static String slugOf(Text title) {
        return Naming.slug(title.in(Lang.EN), "-", "exercise");
    }
}
