package org.gastariff.internal.drl;

import java.util.Arrays;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.ListFiles;

/**
 * A DRL file's text.
 *
 * @param code the text with comments blanked and strings filled with underscores, so that patterns see only code
 */
public record DrlFile(String name, String path, String text, String code) {
    public static DrlFile of(ListFiles files, String name) {
        return of(name, files.pathOf(name), files.text(name));
    }

    public static DrlFile of(String name, String path, String text) {
        char[] code = text.toCharArray();
        int at = 0;
        while (at < code.length) {
            int end = at + 1;
            if (code[at] == '"') {
                end = endOfString(path, text, at);
                Arrays.fill(code, at + 1, end - 1, '_');
            } else if (code[at] == '/' && (text.startsWith("//", at) || text.startsWith("/*", at))) {
                end = endOfComment(path, text, at);
                for (int i = at; i < end; i++) {
                    code[i] = code[i] == '\n' ? '\n' : ' ';
                }
            } else if (code[at] == '\'' || (code[at] > '~' && !Character.isLetter(code[at]))) {
                throw new RuleException(
                        Place.of(path, Text.lineAt(text, at)),
                        "the character " + (Character.isSpaceChar(code[at]) ? "'no-break space'" : code[at])
                                + " cannot stand outside text",
                        "Use plain spaces and straight double quotation marks; word processors put in others.");
            }
            at = end;
        }
        return new DrlFile(name, path, text, new String(code));
    }

    private static int endOfString(String path, String text, int opening) {
        for (int at = opening + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
            if (text.charAt(at) == '"') {
                return at + 1;
            }
            at += text.charAt(at) == '\\' ? 1 : 0;
        }
        throw new RuleException(
                Place.of(path, Text.lineAt(text, opening)),
                "a quotation mark opens text and none closes it on this line",
                "");
    }

    private static int endOfComment(String path, String text, int opening) {
        if (text.startsWith("//", opening)) {
            int lineEnd = text.indexOf('\n', opening);
            return lineEnd < 0 ? text.length() : lineEnd;
        }
        int closing = text.indexOf("*/", opening + 2);
        if (closing < 0) {
            throw new RuleException(
                    Place.of(path, Text.lineAt(text, opening)), "this comment is never closed with */", "");
        }
        return closing + 2;
    }

    public Snippet part(int from, int to) {
        return new Snippet(this, from, to);
    }
}
