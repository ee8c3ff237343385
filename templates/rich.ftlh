<#-- A RichText as HTML. There is one macro for each kind of Piece, and none adds white space. -->
<#macro text of><#list of.pieces as piece><@.namespace[piece.kind()] piece/></#list></#macro>

<#macro Words piece>${piece.text}</#macro>
<#macro Code piece><code class="typed">${piece.text}</code></#macro>
<#macro Tex piece><span class="math<#if piece.display> display</#if>">${piece.tex}</span></#macro>
<#macro Rendered piece>${piece.html?no_esc}</#macro>
<#macro Heading piece><p><strong>${piece.text}</strong></p></#macro>
<#macro Verbatim piece><pre class="typed" tabindex="0">${piece.text}</pre></#macro>
<#macro Written piece><div class="written"><@text piece.text/></div></#macro>
<#macro Folded piece><details class="folded"><summary>${piece.summary}</summary><@text piece.content/></details></#macro>

<#function fileAddress file><#return "/courses/${frame.course.id}/uploads/${file.id}"></#function>
<#macro fileLink file><a href="${fileAddress(file)}" target="_blank">${file.name}</a> <span class="meta nowrap">${file.sizeInWords()}</span></#macro>

<#-- file-previews.js draws PDFs and code. -->
<#macro preview file>
  <#local format = file.format.name()>
  <#if file.format.isImage()><img class="preview" src="${fileAddress(file)}" alt="The file ${file.name}" loading="lazy"><#t>
  <#elseif format == "OTHER"><p class="hint">This kind of file cannot be shown in the page, so staff must download it.</p><#t>
  <#else><div class="preview" data-preview="${format}" data-source="${fileAddress(file)}" data-name="${file.name}"></div></#if><#t>
</#macro>

<#macro Files piece><#list piece.files as file><div class="attached-file"><div><@fileLink file/></div><@preview file/></div></#list></#macro>

<#macro Items piece>
  <#local tag = piece.numbered?then("ol", "ul")>
  <${tag}><#list piece.items as item><li><@text item/></li></#list></${tag}><#t>
</#macro>

<#assign statuses = {"RIGHT": "✓ Right.", "WRONG": "✗ Wrong.", "GAP": "◐ Steps are missing.", "UNDECIDED": "? Not decided."}>

<#-- A long product cannot be broken, so on a phone the list scrolls sideways. -->
<#macro Lines piece>
  <div class="scroll" tabindex="0"><ol class="chain"><#t>
    <#list piece.lines as line>
      <#local status = line.status.name()>
      <li value="${line.number}" class="${status?lower_case}"><#t>
        <#if line.read.isEmpty()><code class="typed">${line.typed}</code><#else><span class="read"><@text line.read/></span></#if><#t>
        <#if statuses[status]?? || !line.message.isEmpty()> <span class="remark"><#if statuses[status]??><strong>${statuses[status]}</strong> </#if><@text line.message/></span></#if><#t>
      </li><#t>
    </#list>
  </ol></div><#t>
</#macro>
