package org.gastariff.internal.tool.verify;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.common.PDNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** Finds the invoice that a ZUGFeRD or Factur-X PDF carries as XML. Only this class needs the PDF library. */
final class PdfAttachments {
    private static final Set<String> INVOICES = Set.of(
            "CrossIndustryInvoice", "CrossIndustryDocument", "Invoice", "CreditNote", "StandardBusinessDocument");
    private static final Pattern STANDARD_NAME = Pattern.compile("(?i)(?:factur-x|zugferd-invoice|xrechnung)\\.xml");
    private static final int MOST_LOOKED_AT = 50;

    private PdfAttachments() {}

    static XmlNode invoiceIn(String name, byte[] bytes) {
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            List<PDComplexFileSpecification> files = attachmentsOf(pdf);
            // Beside the invoice itself, a PDF may carry earlier ones and other XML.
            boolean standard = files.stream().anyMatch(PdfAttachments::hasStandardName);
            XmlNode found = null;
            for (PDComplexFileSpecification file : files) {
                String fileName = String.valueOf(file.getFilename());
                PDEmbeddedFile embedded =
                        file.getEmbeddedFile() != null ? file.getEmbeddedFile() : file.getEmbeddedFileUnicode();
                if (embedded != null
                        && (standard
                                ? hasStandardName(file)
                                : Text.folded(fileName).endsWith(".xml"))) {
                    found = theOne(
                            name,
                            found,
                            XmlNode.parse(name + ", " + Text.printable(fileName), unpacked(name, embedded)));
                }
            }
            if (found != null) {
                return found;
            }
        } catch (IOException | IllegalArgumentException | ClassCastException damaged) {
            throw new InputException(
                    Place.of(name),
                    "this PDF is damaged or locked, and cannot be read",
                    "Ask for it again, or for its XML.");
        }
        throw new InputException(
                Place.of(name),
                "this PDF holds no electronic invoice (XML), and its pages are not read",
                "Ask the operator for XRechnung, ZUGFeRD or a table, or enter its lines in a table.");
    }

    private static boolean hasStandardName(PDComplexFileSpecification file) {
        return STANDARD_NAME.matcher(String.valueOf(file.getFilename())).matches();
    }

    /** A PDF lists the same attachment in two places. */
    private static @Nullable XmlNode theOne(String name, @Nullable XmlNode before, XmlNode root) {
        if (!INVOICES.contains(root.name())) {
            return before;
        }
        if (before != null && !before.element().isEqualNode(root.element())) {
            throw new InputException(
                    Place.of(name),
                    "this PDF holds several electronic invoices",
                    "Save the attachments, and give those that count.");
        }
        return root;
    }

    /** The library would unpack a stream whole, however large it grows. */
    private static byte[] unpacked(String name, PDEmbeddedFile embedded) throws IOException {
        boolean deflated = embedded.getFilters().equals(List.of(COSName.FLATE_DECODE));
        if (!deflated && !embedded.getFilters().isEmpty()) {
            throw new InputException(
                    Place.of(name), "the PDF packs its XML in an unusual way", "Save the attachment, and give that.");
        }
        try (InputStream raw = embedded.getCOSObject().createRawInputStream();
                InputStream in = deflated ? new InflaterInputStream(raw) : raw) {
            byte[] xml = in.readNBytes(Limits.INVOICE_BYTES + 1);
            if (xml.length > Limits.INVOICE_BYTES) {
                throw new InputException(
                        Place.of(name),
                        "the PDF's XML is larger than the limit of " + (Limits.INVOICE_BYTES >> 20) + " MiB",
                        "");
            }
            return xml;
        }
    }

    private static List<PDComplexFileSpecification> attachmentsOf(PDDocument pdf) throws IOException {
        List<PDComplexFileSpecification> files = new ArrayList<>();
        PDDocumentNameDictionary names = pdf.getDocumentCatalog().getNames();
        Deque<PDNameTreeNode<PDComplexFileSpecification>> open = new ArrayDeque<>();
        if (names != null && names.getEmbeddedFiles() != null) {
            open.add(names.getEmbeddedFiles());
        }
        for (int seen = 0; seen < MOST_LOOKED_AT && !open.isEmpty(); seen++) {
            PDNameTreeNode<PDComplexFileSpecification> node = open.remove();
            Optional.ofNullable(node.getNames()).ifPresent(own -> files.addAll(own.values()));
            Optional.ofNullable(node.getKids()).ifPresent(open::addAll);
        }
        COSArray associated = pdf.getDocumentCatalog().getCOSObject().getCOSArray(COSName.AF);
        for (int i = 0; associated != null && i < associated.size(); i++) {
            if (associated.getObject(i) instanceof COSDictionary file) {
                files.add(new PDComplexFileSpecification(file));
            }
        }
        return files.subList(0, Math.min(files.size(), MOST_LOOKED_AT));
    }
}
