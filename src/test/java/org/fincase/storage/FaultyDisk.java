package org.fincase.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.concurrent.atomic.AtomicInteger;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** A file system for H2 that passes everything to the real one, and goes wrong when a test says so. */
public final class FaultyDisk extends FilePathWrapper {
    enum State {
        SOUND,
        FULL,
        SYNC_FAILS
    }

    static final AtomicInteger WRITES = new AtomicInteger();
    static volatile State state = State.SOUND;

    /** The same database, reached through this file system. */
    static String under(String url) {
        FilePath.register(new FaultyDisk());
        return url.replace("jdbc:h2:file:", "jdbc:h2:faulty:");
    }

    @Override
    public String getScheme() {
        return "faulty";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        FileChannel real = getBase().open(mode);
        return new FileBaseDefault() {
            @Override
            public synchronized int write(ByteBuffer bytes, long position) throws IOException {
                if (state == State.FULL) {
                    real.write(bytes.slice().limit(bytes.remaining() / 3), position);
                    throw new IOException("No space left on device");
                }
                WRITES.incrementAndGet();
                return real.write(bytes, position);
            }

            @Override
            public void force(boolean metaData) throws IOException {
                if (state == State.SYNC_FAILS) {
                    throw new IOException("Input/output error");
                }
            }

            @Override
            public synchronized int read(ByteBuffer bytes, long position) throws IOException {
                return real.read(bytes, position);
            }

            @Override
            public long size() throws IOException {
                return real.size();
            }

            @Override
            public FileLock tryLock(long position, long size, boolean shared) throws IOException {
                return real.tryLock(position, size, shared);
            }

            @Override
            protected void implTruncate(long size) throws IOException {
                real.truncate(size);
            }

            @Override
            protected void implCloseChannel() throws IOException {
                real.close();
            }
        };
    }
}
