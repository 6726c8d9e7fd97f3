package org.fincase.storage;

import java.util.Objects;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The way to the database. When {@link #write} returns, what it wrote survives a crash or a power cut. If it throws, the
 * write is stored whole or not at all.
 */
@Component
public class Database {
    private final DataSource source;
    private final JdbcClient sql;
    private final TransactionTemplate transactions;

    Database(DataSource source) {
        this.source = source;
        this.sql = StorableText.guarding(JdbcClient.create(source));
        this.transactions = new TransactionTemplate(new JdbcTransactionManager(source));
    }

    public JdbcClient sql() {
        return sql;
    }

    /** Does the work as one transaction, or as part of the one that is already open. */
    public <T> T write(Supplier<T> work) {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            return work.get();
        }
        Supplier<T> transaction = () -> Objects.requireNonNull(transactions.execute(status -> work.get()));
        // PostgreSQL syncs by itself.
        return source instanceof EmbeddedStore embedded ? embedded.durably(transaction) : transaction.get();
    }

    public void run(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }
}
