<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>
<#import "editor-pieces.ftlh" as editor>

<@studio.page title="Draft of ${draft.path}" width="wide" scripts=["studio.js"]>
  <form id="editor" method="post" action="${preview.address}" enctype="multipart/form-data" autocomplete="off"<#if error?has_content> data-unsaved</#if>>
    <@layout.csrf/>
    <div class="heading">
      <div>
        <@studio.crumbs/>
        <h1>Draft of ${draft.path}</h1>
      </div>
      <div class="actions">
        <span class="meta" id="status" role="status"><#if !error?has_content>Saved. Students do not see drafts.</#if></span>
        <button name="do" value="save">Save</button>
        <button name="do" value="check">Check</button>
        <button name="do" value="discard">Discard…</button>
        <button class="primary" name="do" value="publish">Publish…</button>
      </div>
    </div>
    <@editor.state/>
    <div class="panes">
      <div class="pane">
        <h2 class="visually-hidden">Text</h2>
        <div class="source">
          <div class="sheet">
            <div class="lines" aria-hidden="true" hidden></div>
            <textarea name="source" id="source" aria-label="The problem's text" aria-describedby="faults" rows="30" spellcheck="false" autocapitalize="off">${"\n"}${source}</textarea>
          </div>
        </div>
        <@editor.faults/>
        <details<#if files?has_content> open</#if>>
          <summary>Data files and images</summary>
          <@editor.data/>
          <p class="small">
            <input type="file" name="data" accept=".csv,.tsv,.txt,.dat,.xlsx,.dta,.png,.jpg,.jpeg,.gif,.webp,.svg" aria-label="A CSV, xlsx or Stata file, or an image">
            <button class="small" name="do" value="upload">Upload</button>
          </p>
        </details>
      </div>
      <section class="pane" aria-label="Preview">
        <div class="toolbar bench"><@studio.seeds preview.seed/></div>
        <div class="preview" tabindex="0" role="region" aria-label="The variant"><@editor.variant/></div>
        <details id="reference">
          <summary>Function reference</summary>
          <p class="small lookup">
            <input type="search" id="reference-query" form="reference-search" name="q" aria-label="A function's name, or words" placeholder="A function's name, or words">
            <span>In a new tab: <a href="${studio.problems()}/reference" target="_blank">all functions</a>,
              <a href="${studio.problems()}/guide?page=problems" target="_blank">writing a problem</a>,
              <a href="${studio.problems()}/guide?page=derivations" target="_blank">derivations</a>.</span>
          </p>
          <div id="reference-results" class="reference" tabindex="0" role="region" aria-label="Functions found"></div>
        </details>
      </section>
    </div>
  </form>
  <form id="reference-search" action="${studio.problems()}/reference" target="_blank"></form>
  <details><summary>Download a batch of variants</summary><@studio.batch preview.address/></details>
</@studio.page>
