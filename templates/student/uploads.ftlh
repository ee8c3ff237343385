<#import "/rich.ftlh" as rich>
<#import "/layout.ftlh" as layout>
<#assign megabytes = 50>

<#-- A part's files. Each is a line of its answer, so unticking one is an edit like any other. -->
<#macro list part anchor disabled>
  <div class="attached" role="group" aria-label="Files of part ${part.number}">
    <#list part.files as file>
      <div class="attached-file">
        <div class="attached-head">
          <label class="check"><input type="checkbox" name="answer-${part.id}" value="${file.line()}" checked<#if disabled> disabled</#if>>
            <span>Hand in<span class="visually-hidden"> ${file.name}</span></span></label>
          <span><@rich.fileLink file/></span>
        </div>
        <@rich.preview file/>
      </div>
    </#list>
  </div>
</#macro>

<#macro picker part anchor timed>
  <#local photographs = part.kind != "file">
  <div class="uploader" data-largest="${megabytes * 1048576}">
    <label for="${anchor}-file">${photographs?then("Or add photographs of your working, for staff to mark", "Add files")}</label>
    <input type="file" id="${anchor}-file" name="file" form="${anchor}-upload" required aria-describedby="${anchor}-limits"<#if photographs> accept="image/*,application/pdf"</#if>>
    <button class="small" form="${anchor}-upload" data-without-script>Upload</button>
    <p class="hint" id="${anchor}-limits">Up to 20 files of ${megabytes} MB each.<#if timed> An upload must finish before your time ends.</#if>
      <span data-without-script>Save your draft first: uploading loads the page again.</span></p>
    <progress aria-label="Upload" hidden></progress>
    <p class="small" role="status"></p>
    <button type="button" class="small" data-retry hidden>Try again</button>
    <button type="button" class="small" data-cancel hidden>Cancel</button>
  </div>
</#macro>

<#-- The picker's form, which cannot stand inside the form of the answers. -->
<#macro form part address variantId>
  <form id="part-${part.number}-upload" method="post" action="${address}/upload" enctype="multipart/form-data">
    <@layout.csrf/>
    <input type="hidden" name="variant" value="${variantId}">
    <input type="hidden" name="part" value="${part.id}">
  </form>
</#macro>
