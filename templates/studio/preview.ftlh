<#import "/rich.ftlh" as rich>
<#-- A Preview, inside a form whose button do=grade tries its answers. -->
<#import "/ui.ftlh" as ui>
<#import "/solution-code.ftlh" as listings>
<#import "/student/part.ftlh" as pieces>
<#import "/student/data.ftlh" as data>
<#import "shared.ftlh" as studio>

<#macro faults preview>
  <#list preview.faults as fault>
    <div class="notice ${fault.kind.isFault()?then('bad', 'warn')} fault" data-line="${fault.line}" data-column="${fault.column}">
      <strong>Line ${fault.line}, column ${fault.column}:</strong><#if !fault.kind.isFault()> Warning.</#if> <@studio.message fault.message/>
    </div>
  </#list>
</#macro>

<#macro variant preview titled=false>
  <#local shown = preview.shown>
  <input type="hidden" name="answered" value="${preview.seed}">
  <#if titled><h2 class="preview-title">${shown.title}</h2></#if>
  <p class="meta">Seed ${preview.seed}<#if shown.rejected gt 0>, after ${ui.count(shown.rejected, "rejected draw")}</#if>.
    ${ui.count(ui.points(shown.points), "point")}.<#if shown.topics?has_content> Topics: ${shown.topics?join(", ")}.</#if></p>
  <#list shown.files as file><@data.card file "${preview.address}/data" "?seed=${preview.seed}"/></#list>
  <#list shown.parts as view><div class="part">${view.promptHtml?no_esc}<@answer preview view view?counter/></div></#list>
  <#if shown.closingHtml?has_content><div class="part">${shown.closingHtml?no_esc}</div></#if>
  <div class="actions">
    <button name="do" value="grade" id="grade" formaction="${preview.address}#part-1">Try these answers</button>
    <span class="small"><#if shown.score??><strong>They earn ${ui.points(shown.score)} of ${ui.points(shown.points)}.</strong></#if>
      <span class="muted">Nothing is recorded.</span></span>
  </div>
  <#if !shown.solution.isEmpty() || shown.code?has_content><section class="solution"><h2>Worked solution</h2><@rich.text shown.solution/><@listings.tabs shown.code/></section></#if>
  <#if shown.classStudy><p><a href="${preview.address}/class-study" target="_blank">See its class study on 100 variants</a></p></#if>
</#macro>

<#macro answer preview view number>
  <#local anchor = "part-${number}">
  <div class="answer" id="${anchor}" data-part="${view.id}">
    <div class="answer-head">
      <h2 id="${anchor}-label">Part ${number}</h2>
      <span class="meta">${ui.count(ui.points(view.points), "point")}</span>
      <span class="meta tries">${view.kind} <code>${view.id}</code></span>
    </div>
    <div hx-post="${preview.address}/reading?part=${view.id?url}" hx-trigger="input delay:300ms" hx-sync="this:replace"
         hx-target="#${anchor}-reading" hx-params="answered,answer-${view.id}">
      <@pieces.input view.kind view.form "answer-${view.id}" "${anchor}-label" "${anchor}-reading"/>
    </div>
    <div class="reading" id="${anchor}-reading" aria-live="polite"><@pieces.reading view.reading/></div>
    <#if view.mark??><@pieces.feedback view.mark "${anchor}-feedback"/></#if>
    <#if !view.explanation.isEmpty()><details class="folded explanation"><summary>Why this mark</summary><@rich.text view.explanation/></details></#if>
    <dl class="key">
      <dt>Key</dt>
      <dd><@rich.text view.key.answer/><#if view.key.tolerance?has_content> <span class="muted">within ${view.key.tolerance}</span></#if></dd>
      <@notes "Also" view.key.conventions/>
      <@notes "Mistake" view.key.mistakes/>
    </dl>
  </div>
</#macro>

<#macro notes label list>
  <#list list as note><dt>${label}</dt><dd><@rich.text note.answer/><#if !note.feedback.isEmpty()><div class="muted"><@rich.text note.feedback/></div></#if></dd></#list>
</#macro>
