package org.gastariff.internal.app.workbench;

import java.net.URI;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;
import org.gastariff.internal.base.Text;

/** The manual's Markdown as pages, so that it opens without a network. */
final class Manual {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());

    private Manual() {}

    /** @param path below the workbench's address, as {@code manual/verify.md} */
    static String page(String path, String markdown) {
        Node document = Parser.builder().extensions(EXTENSIONS).build().parse(markdown);
        String body = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    if (node instanceof Link link
                            && isSourceFile(URI.create(path).resolve(link.getDestination()))) {
                        attributes.remove("href");
                    }
                })
                .build()
                .render(document);
        return Text.resource(Assets.FOLDER + "manual.html")
                .replace("{root}", path.replaceAll("[^/]+/", "../").replaceFirst("[^/]+$", ""))
                .replace("{title}", TextContentRenderer.builder().build().render(document.getFirstChild()))
                .replace("{body}", body);
    }

    /** The workbench does not serve those. */
    private static boolean isSourceFile(URI target) {
        return !target.isAbsolute() && !target.toString().startsWith("manual/");
    }
}
