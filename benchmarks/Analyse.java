import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.w3c.dom.Element;

/**
 * Analyses each line of a text with a Solr field type, through the factories that Solr uses.
 * The arguments come in threes: the field type's file, the text, and the file for its terms.
 */
public class Analyse {
    public static void main(String[] arguments) throws Exception {
        for (int at = 0; at < arguments.length; at += 3) {
            var analyzer = analyzer(Path.of(arguments[at]).toAbsolutePath());
            var lines = new ArrayList<String>();
            for (var line : Files.readAllLines(Path.of(arguments[at + 1]))) {
                var terms = new ArrayList<String>();
                try (var tokens = analyzer.tokenStream("", line)) {
                    var term = tokens.addAttribute(CharTermAttribute.class);
                    tokens.reset();
                    while (tokens.incrementToken()) {
                        terms.add(term.toString());
                    }
                }
                lines.add(String.join(" ", terms));
            }
            Files.write(Path.of(arguments[at + 2]), lines);
        }
    }

    /** The folder above the field type's own stands for Solr's conf. */
    static Analyzer analyzer(Path fieldType) throws Exception {
        var builder = CustomAnalyzer.builder(fieldType.getParent().getParent());
        var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        var steps = parser.parse(fieldType.toFile()).getElementsByTagName("*");
        for (int n = 0; n < steps.getLength(); n++) {
            var step = (Element) steps.item(n);
            Map<String, String> options = new HashMap<>();
            for (int a = 0; a < step.getAttributes().getLength(); a++) {
                var attribute = step.getAttributes().item(a);
                options.put(attribute.getNodeName(), attribute.getNodeValue());
            }
            options.remove("class");
            var name = step.getAttribute("class")
                .replaceAll("^solr\\.|(CharFilter|Tokenizer|Filter|TokenFilter)Factory$", "");
            switch (step.getTagName()) {
                case "charFilter": builder.addCharFilter(name, options); break;
                case "tokenizer": builder.withTokenizer(name, options); break;
                case "filter": builder.addTokenFilter(name, options); break;
                default:
            }
        }
        return builder.build();
    }
}
