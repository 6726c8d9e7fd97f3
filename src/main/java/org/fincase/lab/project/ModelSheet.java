package org.fincase.lab.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fincase.tabular.Sheets;
import org.fincase.tabular.Table;
import org.fincase.text.Message;
import org.fincase.text.Numbers;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;
import org.jspecify.annotations.Nullable;

/** The flows with live Excel formulas under them, for a student to carry on from. */
final class ModelSheet {
    private static final int YEAR_ZERO_ROW = 5;

    private ModelSheet() {}

    static void write(Sheets.Sheet sheet, List<Project> projects, double rate, double reinvestment) {
        sheet.cells(ProjectLab.RATE.label(), new Quantity(rate, Unit.PERCENT, 2));
        sheet.cells(ProjectLab.REINVESTMENT.label(), new Quantity(reinvestment, Unit.PERCENT, 2));
        sheet.cells();
        sheet.header(Stream.<Object>concat(
                        Stream.of(Message.of("lab.year")), projects.stream().map(Project::name))
                .toList());
        for (int year = 0;
                year <= projects.stream().mapToInt(Project::life).max().orElse(0);
                year++) {
            List<@Nullable Object> row = new ArrayList<>();
            row.add(year);
            for (Project project : projects) {
                row.add(year <= project.life() ? project.amount(project.flows().toArray()[year]) : null);
            }
            sheet.row(row);
        }
        sheet.cells();
        row(
                sheet,
                "project.npv",
                projects,
                (project, column) -> Optional.of(new Sheets.Formula(
                        column + YEAR_ZERO_ROW + "+NPV($B$1," + range(project, column, 1) + ")",
                        new Quantity(project.flows().npv(rate), Unit.NUMBER, 2))));
        row(
                sheet,
                "project.lowest-irr",
                projects,
                (project, column) -> project.flows().irrs().stream()
                        .findFirst()
                        .map(irr -> new Sheets.Formula(
                                "IRR(" + range(project, column, 0) + ","
                                        + Numbers.decimal(Numbers.round(irr, 3)).toPlainString() + ")",
                                new Quantity(irr, Unit.PERCENT, 2))));
        row(
                sheet,
                "project.mirr",
                projects,
                (project, column) -> project.flows().mirr(rate, reinvestment).stream()
                        .boxed()
                        .findFirst()
                        .map(mirr -> new Sheets.Formula(
                                "MIRR(" + range(project, column, 0) + ",$B$1,$B$2)",
                                new Quantity(mirr, Unit.PERCENT, 2))));
    }

    private static void row(
            Sheets.Sheet sheet,
            String labelKey,
            List<Project> projects,
            BiFunction<Project, String, Optional<Sheets.Formula>> formula) {
        List<@Nullable Object> row = new ArrayList<>();
        row.add(Message.of(labelKey));
        for (int at = 0; at < projects.size(); at++) {
            row.add(formula.apply(projects.get(at), Table.letter(at + 1)).orElse(null));
        }
        sheet.row(row);
    }

    private static String range(Project project, String column, int firstYear) {
        return column + (YEAR_ZERO_ROW + firstYear) + ":" + column + (YEAR_ZERO_ROW + project.life());
    }
}
