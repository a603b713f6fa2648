package org.gastariff.internal.api;

/** A public class around an internal value. The API's other packages reach that value through {@link Internals}. */
public abstract class Wrapper<T> {
    final T wrapped;

    protected Wrapper(T wrapped) {
        this.wrapped = wrapped;
    }
}
