package org.fincase.storage;

import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The way to the database. When {@link #write} returns, what it wrote survives a crash or a power cut. */
@Component
public class Database {
    private final JdbcClient sql;
    private final TransactionTemplate transactions;
    private final DiskSync sync;

    Database(JdbcClient sql, TransactionTemplate transactions, DiskSync sync) {
        this.sql = sql;
        this.transactions = transactions;
        this.sync = sync;
    }

    public JdbcClient sql() {
        return sql;
    }

    /** Does the work as one transaction, or as part of the one that is already open. */
    public <T> T write(Supplier<T> work) {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            return work.get();
        }
        T result = Objects.requireNonNull(transactions.execute(status -> work.get()));
        sync.await();
        return result;
    }

    public void run(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }
}
