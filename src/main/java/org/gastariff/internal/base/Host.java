package org.gastariff.internal.base;

/** What a program that embeds the library must bring. */
public final class Host {
    private Host() {}

    /** Throws IllegalStateException, naming the library, if one of its classes is missing. */
    public static void require(String className, String library, String purpose) {
        try {
            Class.forName(className, false, Host.class.getClassLoader());
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException(
                    purpose + " needs the optional dependency " + library + "; add it to your build", missing);
        }
    }
}
