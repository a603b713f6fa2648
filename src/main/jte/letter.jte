@import org.gastariff.internal.tool.verify.Letter
@param Letter letter
!{var words = letter.wording();}
<!DOCTYPE html>
<html lang="${words.language()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="rules-fingerprint" content="${letter.fingerprint()}">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${letter.subject()}</title>
<style>
@page { size: A4; margin: 22mm 20mm 22mm 25mm; @bottom-right { content: counter(page) " / " counter(pages); font: 9pt sans-serif; } }
body { max-width: 165mm; margin: 2rem auto; color: #111; background: #fff; font: 10.5pt/1.45 system-ui, sans-serif; }
address { font-style: normal; white-space: pre-line; }
.sender, .date { text-align: right; }
.recipient { margin: 10mm 0 8mm; }
h1 { margin: 6mm 0; font-size: 12pt; }
h2 { margin: 0 0 4mm; font-size: 12pt; }
h3 { margin: 0; font-size: 10.5pt; }
table { width: 100%; margin: 2mm 0; border-collapse: collapse; }
th, td { padding: .8mm 3mm .8mm 0; border-bottom: 1px solid #ccc; text-align: left; vertical-align: top; }
th { font-weight: 600; }
.money { padding: .8mm 0 .8mm 3mm; text-align: right; white-space: nowrap; }
.sums tr:last-child { font-weight: 700; }
.steps { font-size: 9.5pt; table-layout: fixed; }
.steps th:last-child { width: 22mm; }
.signature { margin-top: 12mm; }
.annex { margin-top: 14mm; break-before: page; }
article { margin-bottom: 8mm; break-inside: avoid; }
article p { margin: 1.5mm 0; overflow-wrap: anywhere; }
@media print { body, .annex { margin: 0; } }
</style>
</head>
<body>
<main>
@if(letter.onDraft())@template.stamp(words.say("draft-rules"), words.say("draft-mark"))@endif
@if(letter.guessed())@template.stamp(words.say("draft"), words.say("draft-mark"))@endif
<address class="sender">${String.join("\n", letter.sender())}</address>
<address class="recipient">${String.join("\n", letter.recipient())}</address>
<p class="date">${letter.date()}</p>
<h1>${letter.subject()}</h1>
<p>${words.say("greeting")}</p>
@for(String paragraph : letter.opening())<p>${paragraph}</p>
@endfor
@if(!letter.sums().isEmpty())<table class="sums">@for(var row : letter.sums())<tr><td>${row.get(0)}</td><td class="money">${row.get(1)}</td></tr>@endfor</table>@endif
@for(String paragraph : letter.request())<p>${paragraph}</p>
@endfor
<p>${words.say("closing")}</p>
<p class="signature">${letter.sender().isEmpty() ? "" : letter.sender().get(0)}</p>
@if(!letter.entries().isEmpty())
<section class="annex">
<h2>${words.say("annex")}</h2>
@for(int i = 0; i < letter.entries().size(); i++)
!{var entry = letter.entries().get(i);}
<article>
<h3>${i + 1}. ${entry.title()}</h3>
<p>${entry.about()}</p>
@if(!entry.members().isEmpty())<table>@for(var row : entry.members())<tr><td>${row.get(0)}</td><td class="money">${row.get(1)}</td></tr>@endfor</table>@endif
<table>
<tr><th scope="col" class="money">${words.say("billed")}</th><th scope="col" class="money">${words.say("right")}</th><th scope="col" class="money">${words.say("difference")}</th></tr>
<tr><td class="money">${entry.billed()}</td><td class="money">${entry.right()}</td><td class="money"><b>${entry.difference()}</b></td></tr>
</table>
<p>${String.join(" ", entry.remarks())}</p>
@if(!entry.cause().isEmpty())<p><b>${entry.cause()}</b></p>@endif
@for(var sum : entry.sums())
<table class="steps">
<tr><th scope="col">${sum.heading().isEmpty() ? words.say("calculation") : sum.heading()}</th><th scope="col">${words.say("figure")}</th><th scope="col">${words.say("clause")}</th></tr>
@for(var step : sum.steps())<tr>@for(String cell : step)<td>${cell}</td>@endfor</tr>
@endfor
</table>
<p>${sum.result()}</p>
@endfor
</article>
@endfor
</section>
@endif
</main>
</body>
</html>
