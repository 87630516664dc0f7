/**
 * On a normal day Enchère runs from 12:00 to 12:10..12:20, Check ends at 12:15..12:25, and the limit of 13:00 leaves 35 min.
 * Delay adds up to 30 min and Outage 5 min, each with a Repair of its own. The emoji and accents stand before names.
 */
export const sample = `# A spec for the tests,
# with CRLF line ends.
procedure Sample "🕛 Zürich"
zone Europe/Brussels
region CWE: BE, FR
party PX "<b>*Bourse*</b> \`\`\`"
time Cutoff = 13:00
message Late from PX {
  "🕛 Wait until {next: time}."
}

scenario Normal "Normal day" {
  event Gate "🕛 Clôture" at 12:00
  step Enchère "💶💶" takes 10..20 min after Gate by PX in BE
  step Check takes 5 min
  deadline Publication "📣 é": Check by Cutoff
  send Late at 12:20 unless Check with next = Cutoff
  expect Check at 12:15..12:25
}

scenario Delay extends Normal {
  insert before Enchère {
    step Repair takes 0..30 min
  }
}

scenario Outage extends Normal {
  insert before Enchère {
    step Repair takes 5 min # a namesake
  }
  expect Repair at 12:05
}

scenario ShortDelay extends Delay {
  change repair takes 5 min
}
`.replaceAll("\n", "\r\n");
