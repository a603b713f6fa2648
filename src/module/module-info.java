/** The build adds this to the library's jar. It is open because Drools and the templates work by reflection. */
open module org.gastariff {
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.datatype.jdk8;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.drools.core;
    requires org.slf4j;
    requires org.snakeyaml.engine;

    // Drools needs these, and cannot say so itself.
    requires java.compiler;
    requires java.desktop;
    requires java.logging;
    requires java.management;
    requires java.naming;
    requires java.scripting;
    requires java.sql;
    requires static org.dhatim.fastexcel;
    requires static org.jspecify;
    requires static org.junit.jupiter.api;

    exports org.gastariff;
    exports org.gastariff.fault;
    exports org.gastariff.junit;
    exports org.gastariff.result;
    exports org.gastariff.spark;
    exports org.gastariff.tools;
}
