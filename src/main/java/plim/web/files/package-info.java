/** Uploading answers, and reading them again: see {@link plim.web.files.FilePages}. */
package plim.web.files;
