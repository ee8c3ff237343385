<#import "/rich.ftlh" as rich>
<#import "/ui.ftlh" as ui>
<#import "sheets.ftlh" as sheets>
<#assign paper = view.paper single = view.problems?size == 1>

<#macro notes label list>
  <#list list as note><div class="note"><em>${label}</em> <@rich.text note.answer/><#if !note.feedback.isEmpty()>: <@rich.text note.feedback/></#if></div></#list>
</#macro>

<#macro answer part>
  <#local key = part.key() worked = part.question.worked()>
  <#if part.rubric()?has_content>
    <@rich.text worked/>
    <ul><#list part.rubric() as line><li><@rich.text line.text/> (${sheets.worth(line.points)})</li></#list></ul>
  <#elseif part.kind() == "derivation" && !worked.isEmpty()>
    <@rich.text worked/>
  <#else>
    <#if part.letters?has_content><strong>${part.rightLetters()}</strong><#if part.kind() == "proof">, or any other valid order</#if>.</#if>
    <@rich.text key.answer/><#if key.tolerance?has_content> <span class="note">within ${key.tolerance}</span></#if>
  </#if>
  <@notes "Also right" key.conventions/>
  <#if !part.letters?has_content><@notes "Mistake" key.mistakes/></#if>
</#macro>

<@sheets.booklet view "key" "KEY: ">
  <header>
    <p class="course">Key, for staff only</p>
    <h1>${view.plan.title}</h1>
    <p class="terms"><#if paper.name?has_content>${paper.name} · </#if>Variant <code>${paper.code}</code> · ${sheets.worth(paper.points())}</p>
  </header>
  <#list view.problems as problem>
    <h2>Problem ${problem.place.number}. ${problem.place.title()} <small>${sheets.worth(problem.place.points)} · variant <code>${problem.place.code}</code></small></h2>
    <#list problem.parts as part>
      <div class="part">
        <h3><#if !single>${problem.place.number}.</#if>${part?counter} <small>${sheets.worth(part.points)}<br><code>${part.question.part().id()}</code></small></h3>
        <div><@answer part/></div>
      </div>
    </#list>
  </#list>
</@sheets.booklet>
