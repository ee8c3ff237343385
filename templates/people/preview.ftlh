<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<#assign tones = {"NEW": "good", "HAS_ACCOUNT": "good", "RETURNS": "warn", "CHANGED": "warn", "UNCHANGED": "quiet"}>

<#macro columns>
  <#local choices = file.choices>
  <div class="fields">
    <#list fields as field>
      <@ui.select name=field.name() label=field.label()>
        <@ui.option "" "Not in the file" file.column(field)/>
        <#list choices as choice><@ui.option choice.column choice.label?truncate(40) file.column(field)/></#list>
      </@ui.select>
    </#list>
    <@ui.input name="headerRow" type="number" label="Row of the header" value=file.mapping.headerRow min="0" hint="0 if there is none."/>
  </div>
  <#if file.encoding?has_content>
    <@ui.select name="encoding" label="Encoding" hint="The file is not Unicode. If names look wrong, choose another.">
      <#list codePages as page><@ui.option page.charset.name() page.label file.encoding/></#list>
    </@ui.select>
  </#if>
  <div class="actions"><button>Read again with these columns</button></div>
</#macro>

<#macro confirmation>
  <#list plan.faults>
    <@ui.notice "warn">
      <p><strong>${ui.count(plan.faults?size, "row")} cannot be imported.</strong></p>
      <ul><#items as fault><li>${fault.sentence()}</li></#items></ul>
      <@ui.checkbox "withoutFaults" "Import the others, and leave these out"/>
    </@ui.notice>
  </#list>
  <#list plan.absent>
    <details<#if plan.absent?size lte 10 || drop?has_content> open</#if>>
      <summary>${ui.count(plan.absent?size, "current student is", "current students are")} not among these people</summary>
      <fieldset>
        <legend>Tick any to drop. Their work is kept.</legend>
        <#items as student><@ui.checkbox "drop" student.person.name drop?seq_contains(student.person.id) student.person.id/></#items>
      </fieldset>
    </details>
  </#list>
  <#if !mail && plan.added gt 0>
    <#local existing = plan.changes?filter(change -> change.kind.name() == "HAS_ACCOUNT")?size>
    <@ui.notice "warn">
      <p>This server sends no mail, so it cannot check that an address belongs to whoever holds its account.</p>
      <#if existing gt 0>
        <p><strong>${ui.count(existing, "of these people has", "of these people have")} an account already.</strong> Whoever made it may know its password, so ask the server's operator for a new link before you make such a person staff.</p>
      </#if>
      <p>For someone in another instructor's course too, only the operator can make a link to join or to reset a password.</p>
    </@ui.notice>
  </#if>
  <div class="actions">
    <button class="primary" formaction="${people.path()}/import/confirm">Import</button>
    <a class="button" href="${people.path()}/import">Choose another file</a>
  </div>
</#macro>

<#macro changes>
  <@ui.table "People in the file" "dense">
    <thead>
      <tr>
        <th scope="col" class="num">Row</th>
        <#list ["Name", "Import", "Email", "Username", "Student number", "Section", "Role"] as name><th scope="col">${name}</th></#list>
      </tr>
    </thead>
    <tbody>
      <#list plan.changes as change>
        <#local details = change.details>
        <tr>
          <td class="num">${change.entry.row}</td>
          <th scope="row" class="nowrap">${change.identity.name}</th>
          <td><@ui.badge tones[change.kind.name()]>${change.kind.label()}</@ui.badge> ${change.differences?join("; ")}</td>
          <td>${change.identity.email!}</td>
          <td>${change.identity.username!}</td>
          <td>${details.studentNumber!}</td>
          <td>${details.section}</td>
          <td>${details.role.label()}</td>
        </tr>
      </#list>
    </tbody>
  </@ui.table>
  <#list plan.skipped as remark><p class="hint">Skipped. ${remark.sentence()}</p></#list>
</#macro>

<@layout.page title="Preview of the roster" width="wide">
  <@people.crumbs><a href="${people.path()}/import">Import a roster</a></@people.crumbs>
  <h1>Preview of the roster</h1>
  <p class="meta">${file.name}. Nothing has changed yet.</p>
  <@people.refusal error/>
  <#if plan??>
    <dl class="facts">
      <div><dt>To add</dt><dd>${plan.added}</dd></div>
      <div><dt>To change</dt><dd>${plan.changed}</dd></div>
      <div><dt>Unchanged</dt><dd>${plan.unchanged}</dd></div>
      <div><dt>Bad rows</dt><dd>${plan.faults?size}</dd></div>
    </dl>
  </#if>
  <form method="post" action="${people.path()}/import/preview">
    <@layout.csrf/>
    <input type="hidden" name="name" value="${file.name}">
    <input type="hidden" name="content" value="${file.content}">
    <input type="hidden" name="previewed" value="${file.reading}">
    <details<#if !plan?? || file.encoding?has_content> open</#if>><summary>Choose the columns</summary><@columns/></details>
    <#if plan??><@confirmation/></#if>
  </form>
  <#if plan?? && plan.changes?has_content><h2>People in the file</h2><@changes/></#if>
</@layout.page>
