package io.htmlrecords.crawl;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.databind.JsonNode;
import io.htmlrecords.docsearch.internal.StartUrl;
import io.htmlrecords.docsearch.internal.UrlRules;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fills in the start URLs' variables whose values come from a script. */
final class ScriptedVariables {
  private ScriptedVariables() {}

  static UrlRules resolve(UrlRules rules, Addresses addresses, Renderer renderer)
      throws IOException {
    Map<StartUrl.Script, List<String>> known = new HashMap<>();
    List<StartUrl> resolved = new ArrayList<>();
    for (StartUrl start : rules.starts()) {
      Map<String, List<String>> values = new LinkedHashMap<>();
      for (Map.Entry<String, StartUrl.Script> variable : start.scripted().entrySet()) {
        StartUrl.Script script = variable.getValue();
        if (!known.containsKey(script)) {
          known.put(script, run(variable.getKey(), script, addresses, renderer));
        }
        values.put(variable.getKey(), known.get(script));
      }
      resolved.addAll(start.expand(values));
    }
    return rules.withStarts(resolved);
  }

  private static List<String> run(
      String name, StartUrl.Script script, Addresses addresses, Renderer renderer)
      throws IOException {
    String url = addresses.exact(script.url());
    try {
      checkArgument(url != null, "its URL is not http or https");
      Object result = renderer.evaluate(addresses.onServer(url), script.js());
      JsonNode json =
          result instanceof String text ? Json.parse(text) : Json.MAPPER.valueToTree(result);
      checkArgument(
          json.isArray() && Json.values(json).allMatch(JsonNode::isValueNode),
          "it returned %s, not a list of values",
          Words.clip(json.toString(), 80));
      return Json.values(json).map(JsonNode::asText).toList();
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
          "The script for the variable " + name + " failed: " + Problems.describe(e), e);
    }
  }
}
