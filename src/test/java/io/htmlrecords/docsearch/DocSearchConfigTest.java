package io.htmlrecords.docsearch;

import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.Fixtures.write;
import static io.htmlrecords.docsearch.Configs.config;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Page;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocSearchConfigTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'index_name': null                   | index_name: is null; expected the index's name
          'start_urls': []                     | start_urls: is []; expected a list of URLs
          'start_urls': [7]                    | start_urls[0]: is 7; expected a URL
          'start_urls': ['/(?P<v>.*?)/']       | start_urls[0].variables.v: is missing
          'stop_urls': ['ok', '(']             | stop_urls[1]: Invalid regular expression "("
          'js_render': 'yes'                   | js_render: is "yes"; expected true or false
          'js_wait': 1.5                       | js_wait: is 1.5; expected a whole number
          'sitemap_urls_regexs': ['x']         | sitemap_urls_regexs: needs sitemap_urls
          'selectors_exclude': ['a >']         | selectors_exclude[0]: Invalid CSS selector "a >"
          'selectors': {'text': 'p'}           | selectors.lvl0: is missing
          'selectors': {'lvl0': {}}            | selectors.lvl0.selector: is missing
          'selectors': {'a b': {'lvl0': '..'}} | selectors["a b"].lvl0: Invalid CSS selector ".."
          'selectors': {'lvl0': {'selector': '//a[contains(@id)]', 'type': 'xpath'}} | position 5: contains() requires two
          'extra_records': [1]                 | extra_records[0]: is 1; expected an object
          'selectors': {'lvl0': {'selector': 'h1', 'type': 'jq'}}     | is "jq"; expected "css" or "xpath"
          'selectors': {'lvl0': {'selector': '//[', 'type': 'xpath'}} | Invalid XPath "//["
          """)
  void errorsGiveThePathTheValueAndTheChoices(String keys, String error) {
    assertThatThrownBy(() -> config(keys))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(error);
  }

  @Test
  void reportsEveryErrorAndTheWarningsToo() {
    ConfigException refusal =
        catchThrowableOfType(
            ConfigException.class,
            () -> config("'js_wait': -1, 'nb_hits_max': 'x', 'stop_url': []"));
    assertThat(refusal.errors()).hasSize(2);
    assertThat(refusal.warnings()).hasSize(1);
  }

  @Test
  void aScriptedVariableWhoseGroupIsEscapedHasNoValue() {
    String keys =
        "'start_urls': [{'url': 'example|[(?P<v>]', 'variables': {'v': {'url': 'u', 'js': 'j'}}}]";
    assertThat(config(keys).extractor().extract(Page.of(Configs.SITE, "<p>x")).get(0).fields())
        .containsEntry("v", "");
  }

  @Test
  void misspeltKeysAreWarnings() {
    assertThat(
            config(
                    """
                    'sitemap_ulrs': [], 'whatever': 1,
                    'selectors': {'lvl0': {'selector': 'h1', 'gloabl': true}, 'text': 'p', 'tex5': 'p'}""")
                .warnings())
        .containsExactly(
            "sitemap_ulrs: unknown key, ignored; did you mean \"sitemap_urls\"?",
            "whatever: unknown key, ignored",
            "selectors.lvl0.gloabl: unknown key, ignored; did you mean \"global\"?",
            "selectors.tex5: is taken as a custom field; did you mean \"text\"?");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
  void readsAFileHoweverItWasSaved(String charset, boolean bom) throws IOException {
    String text = (bom ? "\uFEFF" : "") + config("'index_name': 'café'").toJson().toPrettyString();
    Path file = Files.write(folder.resolve("c.json"), text.replace("\n", "\r\n").getBytes(charset));
    assertThat(DocSearchConfig.read(file).indexName()).contains("café");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"''|is empty", "[]|expected a JSON object", "{\"a\": 1,|at line 1, column 9"})
  void namesTheFileThatIsNotAConfig(String text, String error) throws IOException {
    Path file = write(folder, "bad.json", text);
    assertThatThrownBy(() -> DocSearchConfig.read(file))
        .isInstanceOf(ConfigException.class)
        .hasMessageContainingAll(file.toString(), error);
  }

  @Test
  void settingsFollowTheConfig() {
    DocSearchConfig config =
        config(
            """
            'start_urls': [{'url': 'https://d.example/(?P<v>.*?)/', 'variables': {'v': ['1']}}],
            'custom_settings': {'attributesToRetrieve': ['url'], 'synonyms': [['js', 'javascript']]},
            'query_rules': [{'objectID': 'r', 'consequence': {}}], 'extra_records': [{'a': 1}]""");
    IndexSettings index = config.indexSettings(config.format());
    ObjectNode settings = index.settings();
    assertThat(settings.get("attributesForFaceting"))
        .isEqualTo(
            json(
                "['tags', 'no_variables', 'extra_attributes', 'lang', 'language', 'version', 'docusaurus_tag', 'v']"));
    assertThat(settings.get("attributesToRetrieve")).isEqualTo(json("['url']"));
    assertThat(settings.get("searchableAttributes").toString())
        .contains("lvl1")
        .doesNotContain("lvl2");
    assertThat(settings.has("synonyms")).isFalse();
    assertThat(index.synonyms().get(0).get("synonyms")).isEqualTo(json("['js', 'javascript']"));
    assertThat(index.rules()).hasSize(1);
    assertThat(config.extraRecords().get(0).get("objectID").asText()).hasSize(32);
    assertThat(config.indexSettings(RecordFormat.TYPESENSE).settings())
        .isEqualTo(RecordFormat.TYPESENSE.indexSettings().settings());
  }
}
