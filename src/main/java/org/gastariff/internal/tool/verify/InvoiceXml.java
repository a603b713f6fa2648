package org.gastariff.internal.tool.verify;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.packed.FileForm;
import org.gastariff.internal.io.sheet.Content;

/** Finds the electronic invoice in a file: bare, in Peppol's envelope or in a PDF. It names what it does not read. */
public final class InvoiceXml {
    private static final int SNIFFED_BYTES = 1024;

    private static final Pattern XML = Pattern.compile("(?:\u00ef\u00bb\u00bf)?[\\s\ufeff]*<[?!\\w]");
    private static final Pattern SPREADSHEET =
            Pattern.compile("(?i)<html|<!doctype html|^\\W*<table|office:spreadsheet");
    private static final String REMEDY =
            "Ask the operator for UBL or CII by EN 16931 (XRechnung, Peppol BIS, ZUGFeRD 2), or enter the lines in a table.";

    /** By a word in the root's namespace or name. */
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "ebinterface", "ebInterface",
            "crossindustrydocument", "ZUGFeRD 1",
            "fatturaelettronica", "FatturaPA",
            "facturae", "Facturae",
            "finvoice", "Finvoice",
            "isdoc", "ISDOC",
            "opentrans", "openTRANS");

    private InvoiceXml() {}

    public static boolean mayBeIn(Content content) throws IOException {
        String start = Text.decoded(content.start(SNIFFED_BYTES));
        FileForm form = FileForm.byStart(content);
        return form == FileForm.PDF
                || form == FileForm.EDIFACT
                || (XML.matcher(start).lookingAt()
                        && !SPREADSHEET.matcher(start).find());
    }

    static XmlNode in(String name, Content content) throws IOException {
        if (content.size() > Limits.INVOICE_BYTES) {
            throw new InputException(
                    Place.of(name),
                    "the file is larger than the limit of " + (Limits.INVOICE_BYTES >> 20)
                            + " MiB for an electronic invoice",
                    "");
        }
        FileForm form = FileForm.byStart(content);
        if (form == FileForm.EDIFACT) {
            throw new InputException(Place.of(name), "this is EDIFACT, which is not read", REMEDY);
        }
        byte[] bytes = content.start((int) content.size());
        try {
            return unwrapped(
                    name, form == FileForm.PDF ? PdfAttachments.invoiceIn(name, bytes) : XmlNode.parse(name, bytes));
        } catch (NoClassDefFoundError absent) {
            throw new InputException(
                    Place.of(name),
                    "reading a PDF needs org.apache.pdfbox:pdfbox on the class path",
                    "Add it, or give the invoice's XML.");
        }
    }

    private static XmlNode unwrapped(String name, XmlNode root) {
        if (!root.name().equals("StandardBusinessDocument")) {
            return root;
        }
        List<XmlNode> inside = root.all("*").stream()
                .filter(node -> !node.name().equals("StandardBusinessDocumentHeader"))
                .toList();
        if (inside.size() != 1) {
            throw new InputException(
                    Place.of(name),
                    "the envelope holds " + Text.count(inside.size(), "document") + ", and must hold one",
                    "Give each invoice as a file of its own.");
        }
        return inside.get(0);
    }

    static InvoiceSyntax syntaxOf(String name, XmlNode root) {
        String kind = Text.folded(root.namespace() + " " + root.name());
        if (root.name().equals("CrossIndustryInvoice")) {
            return InvoiceSyntax.CII;
        }
        if (root.name().matches("(SelfBilled)?(Invoice|CreditNote)")
                && (kind.contains(":ubl:")
                        || !root.all("InvoiceLine|CreditNoteLine").isEmpty())) {
            return InvoiceSyntax.UBL;
        }
        throw new InputException(
                Place.of(name),
                OTHER_FORMATS.entrySet().stream()
                        .filter(format -> kind.contains(format.getKey()))
                        .map(format -> "this invoice is in the format " + format.getValue() + ", which is not read")
                        .sorted()
                        .findFirst()
                        .orElse("this XML is a " + Text.quoted(root.name()) + ", and no invoice by EN 16931"),
                REMEDY);
    }
}
