package org.fincase.attempt;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fincase.account.PersonalData;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.fincase.text.Text;
import org.fincase.workbook.ModelFinding.Status;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** The {@code workbook_file} and {@code model_cell} tables. Write inside a transaction that has locked the attempt. */
@Component
class WorkbookRows {
    private final Database database;

    WorkbookRows(Database database) {
        this.database = database;
    }

    /** Drops the oldest files past the limit. */
    void keep(long attemptId, String name, byte[] content, Instant at) {
        database.sql()
                .sql("insert into workbook_file (attempt_id, name, content, uploaded_at) values (?, ?, ?, ?)")
                .params(attemptId, name, content)
                .param(Times.sql(at))
                .update();
        files(attemptId).stream()
                .skip(Workbooks.MAX_KEPT_FILES)
                .forEach(old -> database.sql()
                        .sql("delete from workbook_file where id = ?")
                        .param(old.id())
                        .update());
    }

    /** Newest first. */
    List<Workbooks.KeptFile> files(long attemptId) {
        return database.sql()
                .sql("select id, name, uploaded_at from workbook_file where attempt_id = ? order by id desc")
                .param(attemptId)
                .query((row, _n) -> new Workbooks.KeptFile(
                        row.getLong("id"), row.getString("name"), Times.read(row, "uploaded_at")))
                .list();
    }

    Optional<byte[]> content(long attemptId, long fileId) {
        return database.sql()
                .sql("select content from workbook_file where attempt_id = ? and id = ?")
                .params(attemptId, fileId)
                .query((row, _n) -> row.getBytes(1))
                .optional();
    }

    List<ModelCell> cells(long attemptId) {
        return database.sql()
                .sql("select * from model_cell where attempt_id = ? order by step_id, cell")
                .param(attemptId)
                .query((row, _n) -> new ModelCell(
                        row.getString("step_id"),
                        row.getInt("cell"),
                        row.getString("address"),
                        row.getString("status") == null ? null : Status.valueOf(row.getString("status")),
                        new Text(row.getString("note_vi"), row.getString("note_en")),
                        row.getObject("live", Boolean.class),
                        row.getBoolean("to_judge")))
                .list();
    }

    void save(long attemptId, ModelCell cell) {
        database.sql()
                .sql("delete from model_cell where attempt_id = ? and step_id = ? and cell = ?")
                .params(attemptId, cell.stepId(), cell.cell())
                .update();
        database.sql()
                .sql("""
                        insert into model_cell (attempt_id, step_id, cell, address, note_vi, note_en, to_judge, status, live)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        attemptId,
                        cell.stepId(),
                        cell.cell(),
                        cell.address(),
                        cell.note().vi(),
                        cell.note().en(),
                        cell.toJudge())
                .param(cell.status() == null ? null : cell.status().name())
                .param(cell.live())
                .update();
    }

    /** Only where the assignment gives marks for live formulas. */
    List<WorkbookReview.Waiting> waiting(long courseId) {
        return database.sql()
                .sql("""
                        select n.id, n.title, s.person_id, s.name, count(*) cells
                        from model_cell m join attempt a on a.id = m.attempt_id
                        join assigned_exercise x on x.id = a.assigned_id join assignment n on n.id = x.assignment_id
                        join enrolment s on s.course_id = a.course_id and s.person_id = a.person_id
                        where m.to_judge and a.course_id = ? and n.model_share > 0 and not s.dropped
                        group by n.id, n.title, s.person_id, s.name order by n.id, s.person_id""")
                .param(courseId)
                .query((row, _n) -> new WorkbookReview.Waiting(
                        row.getLong("id"),
                        row.getString("title"),
                        row.getLong("person_id"),
                        row.getString("name"),
                        row.getInt("cells")))
                .list();
    }

    @Bean
    static PersonalData workbookData() {
        return new PersonalData("workbooks", """
                select a.exercise_id, a.round, f.name, f.uploaded_at
                from attempt a join workbook_file f on f.attempt_id = a.id where a.person_id = :person order by f.id""");
    }
}
