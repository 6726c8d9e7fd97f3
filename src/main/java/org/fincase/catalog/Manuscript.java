package org.fincase.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.fincase.exercise.ExerciseFiles;
import org.fincase.exercise.ExerciseReader;
import org.fincase.text.Accents;
import org.fincase.text.Lang;
import org.fincase.text.Text;
import org.jspecify.annotations.Nullable;

/** A draft's files while they are being changed. It knows how texts and stories are kept in one language or in two. */
public final class Manuscript {
    private static final Field TITLE = Field.of("title");
    private static final List<String> STORIES =
            List.of(ExerciseFiles.STORY, ExerciseReader.storyFile(Lang.VI), ExerciseReader.storyFile(Lang.EN));

    private final Map<String, byte[]> files;
    private @Nullable Outline outline;

    Manuscript(Map<String, byte[]> files) {
        this.files = new TreeMap<>(files);
    }

    /** Refused while the source is not YAML. */
    public Outline outline() {
        if (outline == null) {
            outline = Outline.parse(read(ExerciseFiles.MAIN));
        }
        return outline;
    }

    /** A file as text; empty if there is none. */
    public String read(String file) {
        byte[] bytes = files.getOrDefault(file, new byte[0]);
        return ExerciseFiles.decode(bytes).orElseGet(() -> new String(bytes, UTF_8));
    }

    /** A blank text takes the file away. */
    public void write(String file, String text) {
        if (text.isBlank()) {
            files.remove(file);
        } else {
            files.put(file, Accents.compose(text).getBytes(UTF_8));
        }
    }

    public boolean isBilingual() {
        return outline().isMap(TITLE);
    }

    public Text text(Field field) {
        Outline yaml = outline();
        return yaml.isMap(field)
                ? new Text(yaml.get(field.at("vi")), yaml.get(field.at("en")))
                : Text.of(yaml.get(field));
    }

    /** The words of one language, beside those that the other has now. */
    public void setText(Field field, Lang lang, String words) {
        Text before = text(field);
        Text after = lang == Lang.VI ? new Text(words, before.en()) : new Text(before.vi(), words);
        if (after.isEmpty() && !field.equals(TITLE)) {
            outline().set(field, "");
        } else {
            outline().open(field);
            outline().set(field.at("vi"), after.vi());
            outline().set(field.at("en"), after.en());
        }
    }

    public Text story() {
        String shared = read(ExerciseFiles.STORY);
        String vi = read(ExerciseReader.storyFile(Lang.VI));
        String en = read(ExerciseReader.storyFile(Lang.EN));
        return new Text(vi.isBlank() ? shared : vi, en.isBlank() ? shared : en);
    }

    /** One story for every reader. */
    public void setStory(String words) {
        STORIES.forEach(files::remove);
        write(ExerciseFiles.STORY, words);
    }

    public void setStory(Lang lang, String words) {
        Text before = story();
        files.remove(ExerciseFiles.STORY);
        write(ExerciseReader.storyFile(lang), words);
        write(ExerciseReader.storyFile(lang.other()), lang == Lang.VI ? before.en() : before.vi());
    }

    /** Each text keeps serving both languages until it is translated. */
    public void addSecondLanguage() {
        setText(TITLE, Lang.EN, text(TITLE).in(Lang.EN));
    }

    /** Every text becomes its words in this language, for every reader. */
    public void keepOnly(Lang lang) {
        Outline yaml = outline();
        for (Field field : yaml.all()) {
            List<Field> parts = yaml.within(field);
            boolean pair = yaml.isMap(field)
                    && (field.equals(TITLE) || !parts.isEmpty())
                    && parts.stream()
                            .allMatch(part -> Lang.parse(part.last().toString()).isPresent() && !yaml.isMap(part));
            // A column's "from" keeps both, since formulas compare its English words.
            if (pair && !field.last().equals("from")) {
                yaml.set(field, text(field).in(lang));
            }
        }
        setStory(story().in(lang));
    }

    void changeStories(UnaryOperator<String> change) {
        STORIES.forEach(file -> write(file, change.apply(read(file))));
    }

    boolean hasFile(String file) {
        return files.containsKey(file);
    }

    /** The YAML is written afresh only if it was opened as an outline. */
    Map<String, byte[]> files() {
        Outline yaml = outline;
        if (yaml != null) {
            write(ExerciseFiles.MAIN, yaml.toYaml());
        }
        return files;
    }
}
