package org.fincase.testing;

import org.springframework.stereotype.Component;
import org.springframework.test.context.DynamicPropertyRegistrar;
import org.springframework.test.context.DynamicPropertyRegistry;

/** With {@code -Dfincase.test.postgres=true}, every {@link AppTest} runs on PostgreSQL in place of H2. */
@Component
class OnPostgres implements DynamicPropertyRegistrar {
    @Override
    public void accept(DynamicPropertyRegistry settings) {
        if (Boolean.getBoolean("fincase.test.postgres")) {
            String url = Postgres.shared().newDatabase();
            settings.add("spring.datasource.url", () -> url);
        }
    }
}
