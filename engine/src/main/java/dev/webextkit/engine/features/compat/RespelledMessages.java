package dev.webextkit.engine.features.compat;

import dev.webextkit.engine.analysis.Realm;
import dev.webextkit.engine.features.Code;
import dev.webextkit.engine.manifest.validate.MessageNames;
import java.util.List;

/** Lets {@code i18n.getMessage} find the messages whose names were rewritten for Chrome. */
final class RespelledMessages extends PlainScript {
  RespelledMessages() {
    super("message-names", "names of messages that only Firefox takes");
  }

  @Override
  public List<Realm> realms(Code code) {
    return !MessageNames.areRespelled(code.extension())
        ? List.of()
        : code.openRealms().stream()
            .filter(
                realm ->
                    realm.context().isBackground()
                        || code.anyScriptIn(realm, text -> text.contains("getMessage")))
            .toList();
  }
}
