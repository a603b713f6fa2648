package org.gastariff.internal.runtime.drools;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.gastariff.fault.TariffException;

/** Names the cause where a host has brought other Drools jars than ours. It must load without any of them. */
public final class DroolsVersion {
    static final String TESTED = "10.2.0";
    private static final List<String> PARTS = List.of(
            "org.kie/kie-api",
            "org.kie/kie-internal",
            "org.drools/drools-base",
            "org.drools/drools-core",
            "org.drools/drools-compiler",
            "org.drools/drools-mvel");

    private DroolsVersion() {}

    /** Another version that works is left to work. */
    public static <T> T blamedIfOther(Supplier<T> work) {
        try {
            return work.get();
        } catch (TariffException | CancellationException ours) {
            throw ours;
        } catch (RuntimeException | LinkageError | ServiceConfigurationError failure) {
            List<String> others = PARTS.stream()
                    .map(part -> part.replace('/', ':') + " " + versionOf(part))
                    .filter(found -> !found.endsWith(" " + TESTED))
                    .toList();
            if (others.isEmpty()) {
                throw failure;
            }
            throw new IllegalStateException(
                    "gastariff needs Drools " + TESTED + ", and this program has " + String.join(", ", others)
                            + ". Use " + TESTED + " for all of them, or give gastariff a class loader of its own.",
                    failure);
        }
    }

    static String versionOf(String part) {
        try (InputStream in = DroolsVersion.class
                .getClassLoader()
                .getResourceAsStream("META-INF/maven/" + part + "/pom.properties")) {
            var properties = new Properties();
            properties.load(requireNonNullElse(in, InputStream.nullInputStream()));
            return properties.getProperty("version", "missing");
        } catch (IOException unreadable) {
            return "unreadable";
        }
    }
}
