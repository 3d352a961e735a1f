// Nest's Swagger plugin turns the comments and types of DTOs and views into OpenAPI. It also makes each of
// those files load Swagger, which none of them uses and which would double the start-up time of the command.
const swagger = require('@nestjs/swagger/plugin');
const ts = require('typescript');

const loadsSwagger = (statement) =>
  (statement.moduleReference?.expression ?? statement.moduleSpecifier)?.text === '@nestjs/swagger';

exports.before = (options, program) => (context) => (file) => {
  if (!options.dtoFileNameSuffix.some((suffix) => file.fileName.endsWith(suffix))) return file;
  const described = swagger.before(options, program)(context)(file);
  return ts.factory.updateSourceFile(
    described,
    described.statements.filter((statement) => !loadsSwagger(statement)),
  );
};
