package org.fincase.exercise;

import java.util.List;

/** The fields of each part of exercise.yaml. A test holds docs/exercise.schema.json to these. */
enum Shape {
    EXERCISE("format title topic order minutes teaches source given exhibits working require steps charts lesson"),
    TEXT("vi en"),
    GIVEN("label value vary formula symbol unit decimals cells words hidden"),
    VARY("from to step among each"),
    EXHIBIT("id file title note rows columns"),
    ROWS("from to"),
    COLUMN("label from unit decimals symbol scale"),
    WORKING("label formula symbol unit decimals cells"),
    NUMBER(Shape.STEP + " formula symbol unit decimals cells tolerance accept mistakes"),
    CHOICE(Shape.STEP + " options formula show shuffle"),
    CHOICES(Shape.STEP + " options show shuffle"),
    SORT(Shape.STEP + " groups items show shuffle"),
    REFLECTION(Shape.STEP),
    TOLERANCE("relative absolute"),
    MISTAKE("id label formula say"),
    OPTION("id text right why"),
    GROUP("id text"),
    ITEM("id text group why"),
    CHART("id after needs title note x y series"),
    X("label unit categories values sweep from to points"),
    Y("label unit"),
    SERIES("label type x y with stack");

    private static final String STEP = "id kind title section intro ask marks hints explain";

    private final String fields;

    Shape(String fields) {
        this.fields = fields;
    }

    List<String> fields() {
        return List.of(fields.split(" "));
    }
}
