<#import "/rich.ftlh" as rich>
<#-- The pieces of one part of a problem. A page with inputs loads these styles and scripts. -->
<#assign styles = ["solution-code.css", "student.css", "part-answers.css", "part-derivation.css", "files.css"] scripts = ["part-matrix.js", "part-proof.js", "part-derivation.js", "file-previews.js"]>

<#assign verdicts = {
  "CORRECT": {"tone": "good", "words": "✓ Correct"},
  "PARTIAL": {"tone": "warn", "words": "◐ Partly right"},
  "WRONG": {"tone": "bad", "words": "✗ Not right"},
  "UNREADABLE": {"tone": "quiet", "words": "Could not be read"},
  "BLANK": {"tone": "quiet", "words": "Blank"},
  "PENDING": {"tone": "info", "words": "Waits for staff"}
}>

<#-- label and described are the ids of the elements that name and describe the input. -->
<#macro input kind form field label described disabled=false><#include "/parts/${kind}.ftlh"></#macro>

<#macro reading of>
  <#if of.state.name() == "UNREADABLE"><div><strong class="error">Cannot be read.</strong> <@rich.text of.shown/></div><#t>
  <#elseif !of.shown.isEmpty()><div><span class="read-as">Read as</span> <@rich.text of.shown/></div></#if><#t>
  <#if of.warning?has_content><div><strong>Note:</strong> ${of.warning}</div></#if><#t>
  <#if of.fill??><span hidden data-pasted="${of.fill.pasted}" data-values="${of.fill.values?join(' ')}"></span></#if><#t>
</#macro>

<#-- A Mark. Whatever is nested follows its feedback. -->
<#macro feedback mark id byStaff=false>
  <#local verdict = verdicts[mark.status.name()]>
  <div class="notice feedback ${verdict.tone}" id="${id}">
    <strong class="verdict">${verdict.words}<#if byStaff>, marked by staff</#if>.</strong> <@rich.text mark.feedback/>
    <#nested>
  </div>
</#macro>
