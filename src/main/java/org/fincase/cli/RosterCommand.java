package org.fincase.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fincase.classroom.ClassList;
import org.fincase.classroom.Listing;
import org.fincase.tabular.Tables;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "roster",
        description =
                "Prints the students that an import would read from a class list, one JSON line each. Rows that it leaves out are named on standard error.")
@SuppressWarnings("NullAway.Init") // picocli sets the field
final class RosterCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A CSV or Excel file from a registrar, Moodle or Canvas.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        List<ClassList> lists = ClassList.in(Tables.sheets(file.toString(), read(file, ClassList.MAX_BYTES)));
        for (Listing listing : lists.get(0).listings()) {
            printJson(JSON.createObjectNode()
                    .put("student_id", listing.number())
                    .put("name", listing.name())
                    .put("email", listing.email()));
        }
        lists.get(0).problems().forEach(problem -> err().println(problem.in(Lang.EN)));
        lists.stream()
                .skip(1)
                .forEach(other -> err().println(Message.of("course.list.otherSheet", other.sheet())
                        .in(Lang.EN)));
        return 0;
    }
}
