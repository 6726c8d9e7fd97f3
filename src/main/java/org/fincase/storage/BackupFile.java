package org.fincase.storage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import javax.sql.DataSource;
import org.fincase.text.Refusal;
import org.fincase.text.Release;

/**
 * A whole database as gzipped JSON Lines: a header, then for each table its name and columns, and a line for each row.
 * It holds no SQL and nothing of either database's own format, so any later release can load it into either.
 */
record BackupFile(Path path) {
    private static final int FORMAT = 1;
    private static final int BUFFER = 1 << 16;
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(100 << 20).build())
            .build());

    /** Returns once the file is on disk. */
    void write(DataSource source) throws SQLException, IOException {
        try (FileOutputStream file = new FileOutputStream(path.toFile());
                GZIPOutputStream packed = new GZIPOutputStream(file, BUFFER);
                JsonGenerator json = JSON.createGenerator(new BufferedOutputStream(packed, BUFFER))) {
            json.setRootValueSeparator(null);
            Snapshot.read(source, snapshot -> write(snapshot, json));
            json.flush();
            packed.finish();
            file.getFD().sync();
        }
    }

    /** Reads the whole file, and so refuses one that is cut short or altered. */
    String checkedSchemaVersion() {
        if (!Files.isRegularFile(path)) {
            throw Refusal.of("cli.no-file", path.toString());
        }
        try (InputStream unpacked = unpack();
                MappingIterator<JsonNode> lines = lines()) {
            unpacked.transferTo(OutputStream.nullOutputStream());
            JsonNode header = lines.hasNextValue() ? lines.nextValue() : JSON.missingNode();
            int format = header.path("fincase_backup").asInt();
            if (format > FORMAT) {
                throw Refusal.of("storage.restore.newer", Release.version());
            }
            if (format < 1 || !header.path("schema").isTextual()) {
                throw damaged("no header");
            }
            return header.path("schema").asText();
        } catch (IOException fault) {
            throw damaged(Faults.cause(fault));
        }
    }

    MappingIterator<JsonNode> lines() throws IOException {
        return JSON.readerFor(JsonNode.class).readValues(JSON.createParser(unpack()));
    }

    Refusal damaged(String how) {
        return Refusal.of("storage.restore.damaged", path.toString(), how);
    }

    private InputStream unpack() throws IOException {
        InputStream file = Files.newInputStream(path);
        try {
            return new GZIPInputStream(file, BUFFER);
        } catch (IOException notGzip) {
            file.close();
            throw notGzip;
        }
    }

    private static void write(Snapshot snapshot, JsonGenerator json) throws SQLException, IOException {
        json.writeTree(JSON.createObjectNode()
                .put("fincase_backup", FORMAT)
                .put("release", Release.version())
                .put("schema", snapshot.schemaVersion()));
        for (StoredTable table : StoredTable.all(snapshot.connection())) {
            json.writeRaw('\n');
            json.writeTree(JSON.createObjectNode().put("table", table.name()).putPOJO("columns", table.columnNames()));
            table.read(snapshot.connection(), row -> {
                json.writeRaw('\n');
                json.writeArray(row.toArray(new String[0]), 0, row.size());
            });
        }
        json.writeRaw('\n');
    }
}
