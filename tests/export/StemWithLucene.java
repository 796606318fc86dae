import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Stems standard input with stems.tsv, through the filter factory that Solr uses. */
public class StemWithLucene {
    public static void main(String[] arguments) throws Exception {
        var analyzer = CustomAnalyzer.builder(Path.of("."))
            .withTokenizer("standard")
            .addTokenFilter("lowercase")
            .addTokenFilter("stemmerOverride", "dictionary", "stems.tsv")
            .build();
        var text = new String(System.in.readAllBytes(), StandardCharsets.UTF_8);
        try (var tokens = analyzer.tokenStream("", text)) {
            var term = tokens.addAttribute(CharTermAttribute.class);
            tokens.reset();
            while (tokens.incrementToken()) {
                System.out.write((term + "\n").getBytes(StandardCharsets.UTF_8));
            }
        }
        System.out.flush();
    }
}
