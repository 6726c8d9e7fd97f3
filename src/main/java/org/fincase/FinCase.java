package org.fincase;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The program's entry point. */
@SpringBootApplication
public class FinCase {
    public static void main(String[] args) {
        SpringApplication.run(FinCase.class, args);
    }
}
