package dev.exactdraw.jobs.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
  private static Request parse(String json) {
    return Request.parse(json.replace('\'', '"').getBytes(UTF_8));
  }

  @Test
  void keysKeepTheirKind() {
    assertThat(parse("{'key':'7','distribution':'d'}").key()).isEqualTo(Key.of("7"));
    assertThat(parse("{'key':7,'distribution':'d'}").key()).isEqualTo(Key.of(7));
    assertThat(parse("{'key':['a',7],'distribution':'d'}").key())
        .isEqualTo(Key.tuple(Key.of("a"), Key.of(7)));
  }

  @Test
  void answerEchoesTheRequestAndKeepsEveryDigit() {
    Request request = parse("{'id':12,'key':['a',7],'distribution':'d'}");
    assertThat(request.count()).isEqualTo(1);
    assertThat(request.answer(3, "0.00000010"))
        .isEqualTo("{\"id\":12,\"key\":[\"a\",7],\"draw\":3,\"value\":\"0.00000010\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      value = {
        "`` = must be a JSON object",
        "[1] = must be a JSON object",
        "{'key':'a' = not JSON",
        "{'key':'a','distribution':'d'} {} = not JSON",
        "{'key':'a','key':'b','distribution':'d'} = Duplicate field",
        "{'distribution':'d'} = key must be",
        "{'key':'','distribution':'d'} = key must be",
        "{'key':1.5,'distribution':'d'} = key must be",
        "{'key':9223372036854775808,'distribution':'d'} = key must be",
        "{'key':['\\ud800'],'distribution':'d'} = well-formed Unicode",
        "{'key':'a'} = distribution must be text",
        "{'key':'a','distribution':'d','count':10001} = from 0 to 10000",
        "{'key':'a','distribution':'d','count':1.5} = count is 1.5",
        "{'key':'a','distribution':'d','cuont':2} = unknown field 'cuont'",
        "{'key':'a','distribution':'d','id':{}} = id must be"
      })
  void badRequestGivesItsCause(String json, String cause) {
    assertThatIllegalArgumentException().isThrownBy(() -> parse(json)).withMessageContaining(cause);
  }

  @Test
  void hugeDeepOrBinaryRequestsMakeSmallLetters() {
    for (String body : new String[] {"\0".repeat(1_000_001), "[".repeat(100_000), "{\"é\":1}"}) {
      Message message = new Message(1, 5, body.getBytes(ISO_8859_1));
      assertThatIllegalArgumentException().isThrownBy(() -> Request.parse(message.body()));
      assertThat(DeadLetters.letter(message, body))
          .contains("\"partition\":1,\"offset\":5")
          .hasSizeLessThan(200_000);
    }
  }

  @Test
  void commandRefusesWhatWouldBreakItsPromise() {
    String serve = "serve --bootstrap-servers 127.0.0.1:0 --requests a --dead-letters b --values ";
    assertThat(CommandResult.of((Object[]) (serve + "c").split(" ")).err())
        .contains("needs --checkpoint-dir");
    assertThat(CommandResult.of((Object[]) (serve + "a --checkpoint-dir unused").split(" ")).err())
        .contains("three different topics");
  }
}
